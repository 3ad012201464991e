"""Runs first in each kernel that the tests start, so that every picture of the book is measured."""

if __name__ == "__main__":
    import os
    import sys

    sys.path.insert(0, os.path.dirname(os.environ["PYTHONSTARTUP"]))
    import legible

    legible.watch()
    del sys.path[0], legible, os, sys  # a chapter must import all that it uses
