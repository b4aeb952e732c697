"""One module for each resource."""

from starlette.convertors import PathConvertor, register_url_convertor


class _AnyText(PathConvertor):
    """Starlette's own `path` stops at a line break, which a code or a reference may hold."""

    regex = "(?s:.*)"


register_url_convertor("path", _AnyText())
