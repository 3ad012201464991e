"""Just enough SVG for the workbook's pictures. The Python in a browser has no matplotlib."""

from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, tostring

Spot = tuple[float, float]

INK, GREY = "#222222", "#666666"
FONT_SIZE = 13


@dataclass(frozen=True)
class Picture:
    """A picture that a notebook shows as SVG. Anything else shows its description."""

    svg: str
    description: str

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"[Picture: {self.description}]"


def text_width(text: str) -> float:
    """Estimate a width, since only the browser knows the font."""
    return 0.6 * FONT_SIZE * len(text)


def add(parent: Element, tag: str, **attributes: str | float) -> Element:
    """Add a child. An underscore in the name of an attribute stands for a hyphen."""
    child = SubElement(parent, tag)
    for name, value in attributes.items():
        child.set(name.replace("_", "-"), value if isinstance(value, str) else f"{value:.4g}")
    return child


def line(parent: Element, start: Spot, end: Spot, **style: str | float) -> None:
    add(parent, "line", x1=start[0], y1=start[1], x2=end[0], y2=end[1], **style)


def circle(parent: Element, centre: Spot, radius: float, fill: str) -> None:
    add(parent, "circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=INK)


def box(parent: Element, centre: Spot, width: float, height: float, **style: str | float) -> None:
    left, top = centre[0] - width / 2, centre[1] - height / 2
    add(parent, "rect", x=left, y=top, width=width, height=height, rx=5, **style)


def text(parent: Element, centre: Spot, words: str, fill: str = INK) -> None:
    label = add(parent, "text", x=centre[0], y=centre[1], dy="0.35em", fill=fill)
    label.text = "".join(sign if sign.isprintable() else "?" for sign in words)


def canvas(width: float, height: float) -> Element:
    """Return an empty picture. It is white, so that it can also be read in a dark theme."""
    attributes = {
        "xmlns": "http://www.w3.org/2000/svg",
        "width": f"{width:.0f}",
        "height": f"{height:.0f}",
        "viewBox": f"0 0 {width:.0f} {height:.0f}",
        "font-family": "sans-serif",
        "font-size": str(FONT_SIZE),
        "text-anchor": "middle",
    }
    root = Element("svg", attributes)
    add(root, "rect", width="100%", height="100%", fill="white")
    return root


def finished(root: Element, description: str) -> Picture:
    return Picture(tostring(root, encoding="unicode"), description)
