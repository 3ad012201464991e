"""A plugin that pytest loads before nbval, to spare each of its processes a slow import.

If this package is installed, jsonschema builds a grammar with it that nbformat never uses.
"""

import sys

sys.modules.setdefault("rfc3987_syntax", None)
