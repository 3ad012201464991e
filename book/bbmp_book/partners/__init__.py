"""For Section 4.2: the wheel graph, the simple rule, and what halving saves."""
