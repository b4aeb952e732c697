"""A plan as one SVG picture, which needs no script, style sheet or font file."""

from html import escape

from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.domain.planning.costing import Quotation
from app.formats.pattern_drawing import OrderByPart
from app.formats.plan_drawing import lay_out
from app.formats.shapes import WASTE, Box, Shape, Stroke, Text

_HATCH = (
    '<defs><pattern id="offcut-waste" width="6" height="6" patternUnits="userSpaceOnUse">'
    '<path d="M0 0h6v6h-6z" fill="#f4f5f6"/>'
    '<path d="M-1 1l2-2M0 6l6-6M5 7l2-2" stroke="#bcc3c9" stroke-width="0.7"/>'
    "</pattern></defs>"
)


def draw_plan(
    problem: Problem,
    plan: Plan,
    quotation: Quotation | None = None,
    orders: OrderByPart | None = None,
    fraction: int | None = None,
) -> str:
    """Every pattern to scale, under a heading with the plan's figures and its proof."""
    page = lay_out(problem, plan, quotation, orders, fraction)
    across, down = _number(page.across), _number(page.down)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}"'
        f' viewBox="0 0 {across} {down}" stroke-width="0.6" text-rendering="geometricPrecision"'
        ' font-family="Helvetica, Arial, Liberation Sans, sans-serif">',
        "<title>Cutting plan</title>",
        _HATCH,
        f'<rect width="{across}" height="{down}" fill="#ffffff"/>',
    ]
    for x, y, panel in page.panels:
        lines.append(f'<g transform="translate({_number(x)} {_number(y)})">')
        lines += map(_element, panel.shapes)
        lines.append("</g>")
    lines.append("</svg>\n")
    return "\n".join(lines)


def _element(shape: Shape) -> str:
    match shape:
        case Box():
            return _rect(shape)
        case Text():
            return _text(shape)
        case Stroke():
            points = " ".join(f"{_number(x)},{_number(y)}" for x, y in shape.points)
            role = f' class="{shape.role}"' if shape.role else ""
            dash = f' stroke-dasharray="{" ".join(map(_number, shape.dash))}"' if shape.dash else ""
            return (
                f'<polyline{role} points="{points}" fill="none" stroke="{shape.colour}"'
                f' stroke-width="{_number(shape.weight)}"{dash}/>'
            )


def _rect(box: Box) -> str:
    role = f' class="{box.role}"' if box.role else ""
    fill = "url(#offcut-waste)" if box.fill == WASTE else box.fill
    end = f"><title>{escape(box.hint, quote=False)}</title></rect>" if box.hint else "/>"
    return (
        f'<rect{role} x="{_number(box.x)}" y="{_number(box.y)}" width="{_number(box.across)}"'
        f' height="{_number(box.down)}" fill="{fill}" stroke="{box.outline}"{end}'
    )


def _text(text: Text) -> str:
    x, y = _number(text.x), _number(text.y)
    style = f'font-size="{_number(text.type_size)}" fill="{text.colour}"'
    if text.anchor != "start":
        style += f' text-anchor="{text.anchor}"'
    if text.bold:
        style += ' font-weight="bold"'
    if text.turned:
        style += f' transform="rotate(-90 {x} {y})"'
    return f'<text x="{x}" y="{y}" {style}>{escape(text.text, quote=False)}</text>'


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")
