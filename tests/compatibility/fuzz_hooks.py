"""Loaded by Schemathesis: every webhook that it registers points at the test's own endpoint."""

import os

import schemathesis


@schemathesis.hook
def before_call(context, case, kwargs):
    if isinstance(case.body, dict) and isinstance(case.body.get("url"), str):
        case.body["url"] = f"http://{os.environ['WEBHOOK_SINK']}/"
