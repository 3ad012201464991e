"""The look of a chapter's pictures."""

import matplotlib.pyplot as plt


def use_book_style() -> None:
    """Draw as the book does from here on, whatever the reader's matplotlibrc says."""
    plt.style.use(["default", "bbmp.plotting.book"])
