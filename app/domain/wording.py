"""A message serves planners and programmers alike.

It says a thing in the shop's words. Where the API has another name for it, that follows as an
aside: "Let it turn (`can_rotate`)". Printouts and the page (wording.js) leave the asides out.
"""

import re

LIMIT_NAMES = {
    "min_strip": "narrowest strip (`min_strip`)",
    "max_strip": "widest strip (`max_strip`)",
    "min_cross": "shortest cross cut (`min_cross`)",
    "min_waste": "narrowest waste (`min_waste`)",
}
# In a shop, a plan that is "released" is one that has gone to the saw.
WITHDRAW = "withdraw (`release`)"

_ASIDE = re.compile(r" \(`[^`]+`\)")


def state_in_words(state: str) -> str:
    return "withdrawn (`released`)" if state == "released" else state


def plainly(message: str) -> str:
    return _ASIDE.sub("", message)
