"""Shorthand for tiny problems."""

from app.domain.cutting.problem import Problem


def part(length, width, quantity=1, **fields):
    return {"length": length, "width": width, "quantity": quantity, **fields}


def sheet(length, width, **fields):
    return {"length": length, "width": width, **fields}


def order(parts, stock, **fields) -> Problem:
    """Parts are named a, b, c, ... and stock A, B, C, ... unless they have an id."""
    return Problem.model_validate(
        {
            "parts": [{"id": chr(ord("a") + i), **row} for i, row in enumerate(parts)],
            "stock": [{"id": chr(ord("A") + i), **row} for i, row in enumerate(stock)],
            **fields,
        }
    )
