"""What a client written against one OpenAPI document would trip over in another.

A request may only come to allow more, and a reply to promise more. New routes, optional inputs,
reply fields, error statuses and values of a reply's enum are additions.
"""

CEILINGS = ("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties")
FLOORS = ("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties")


def breaking_changes(old, new):
    return sorted(set(_Comparison(old, new).routes()))


class _Comparison:
    def __init__(self, old, new):
        self._old, self._new = old, new
        self._open = set()  # pairs of schemas under comparison, since a schema may hold itself

    def routes(self):
        for path, operations in self._old["paths"].items():
            for method, was in operations.items():
                where = f"{method.upper()} {path}"
                now = self._new["paths"].get(path, {}).get(method)
                if now is None:
                    yield f"{where}: is gone"
                    continue
                if was.get("operationId") != now.get("operationId"):
                    yield f"{where}: has another operationId"
                yield from self._request(was, now, where)
                yield from self._replies(was["responses"], now["responses"], where)

    def _request(self, was, now, where):
        yield from self._schema(_parameters(was), _parameters(now), f"{where} parameters", True)
        old, new = was.get("requestBody", {}), now.get("requestBody", {})
        if new.get("required") and not old.get("required"):
            yield f"{where}: now needs a body"
        yield from self._content(old, new, f"{where} body", True)

    def _replies(self, was, now, where):
        for status, old in was.items():
            if status not in now:
                if int(status) < 400:
                    yield f"{where}: no longer answers {status}"
                continue
            for header in old.get("headers", {}).keys() - now[status].get("headers", {}).keys():
                yield f"{where} {status}: lost the header {header}"
            yield from self._content(old, now[status], f"{where} {status}", False)

    def _content(self, was, now, where, sent):
        for media_type, old in was.get("content", {}).items():
            new = now.get("content", {}).get(media_type)
            if new is None:
                yield f"{where}: lost {media_type}"
            else:
                yield from self._schema(old.get("schema", {}), new.get("schema", {}), where, sent)

    def _schema(self, was, now, where, sent):
        """`sent`: by the client."""
        pair = id(was), id(now)
        if pair in self._open:
            return
        self._open.add(pair)
        if sent and "default" in was and not _keeps(was["default"], now.get("default")):
            yield f"{where}: has another default"
        olds, news = _choices(was, self._old), _choices(now, self._new)
        # Each form that may arrive must suit one of the forms that its reader knows.
        for form in olds if sent else news:
            pairs = [(form, new) for new in news] if sent else [(old, form) for old in olds]
            faults = [
                list(self._form(old, new, where, sent))
                for old, new in pairs
                if (_holds(new, old) if sent else _holds(old, new))
            ]
            yield from min(faults, key=len, default=[f"{where}: has another type"])
        self._open.remove(pair)

    def _form(self, old, new, where, sent):
        if sent:
            yield from (f"{where}: has a stricter {rule}" for rule in _stricter(old, new))
        needed, given = (new, old) if sent else (old, new)
        for name in set(needed.get("required", ())) - set(given.get("required", ())):
            yield f"{where}.{name}: is now {'required' if sent else 'optional'}"
        for name, field in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from self._schema(field, new["properties"][name], f"{where}.{name}", sent)
            else:
                yield f"{where}.{name}: is gone"
        for inner in ("items", "additionalProperties"):
            if isinstance(old.get(inner), dict) and isinstance(new.get(inner), dict):
                yield from self._schema(old[inner], new[inner], f"{where}[]", sent)


def _parameters(operation):
    named = {f"{p['in']}:{p['name']}": p for p in operation.get("parameters", [])}
    return {
        "properties": {name: p.get("schema", {}) for name, p in named.items()},
        "required": [name for name, p in named.items() if p.get("required")],
    }


def _choices(schema, document):
    if "$ref" in schema:
        return _choices(document["components"]["schemas"][schema["$ref"].split("/")[-1]], document)
    if options := schema.get("anyOf") or schema.get("oneOf"):
        return [choice for option in options for choice in _choices(option, document)]
    return [schema]


def _holds(wide, narrow):
    types = wide.get("type"), narrow.get("type")
    return types[0] in (None, types[1]) or types == ("number", "integer")


def _stricter(old, new):
    if "ge" in old:  # how the first release misspelt some of the minimums that it enforced
        old = old | {"minimum": old["ge"]}
    for rule in CEILINGS:
        if rule in new and (rule not in old or new[rule] < old[rule]):
            yield rule
    for rule in FLOORS:
        if rule in new and (rule not in old or new[rule] > old[rule]):
            yield rule
    for rule in ("pattern", "format", "multipleOf"):
        if rule in new and new[rule] != old.get(rule):
            yield rule
    if new.get("additionalProperties") is False and old.get("additionalProperties") is not False:
        yield "set of fields"
    before, after = _values(old), _values(new)
    if after is not None and (before is None or any(value not in after for value in before)):
        yield "set of values"


def _values(schema):
    return [schema["const"]] if "const" in schema else schema.get("enum")


def _keeps(old, new):
    """A default that is an object gains a member with each new optional field."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(key in new and _keeps(value, new[key]) for key, value in old.items())
    return old == new
