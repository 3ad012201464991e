"""Runs first in each kernel that the build of the site starts: see `vectors`."""

if __name__ == "__main__":
    from bbmp_book.site.vectors import draw_vectors

    draw_vectors()
    del draw_vectors
