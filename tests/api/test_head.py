import pytest


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/healthz", 200),
        ("/readyz", 200),
        ("/", 200),
        ("/docs", 200),
        ("/v1/methods", 200),
        ("/v1/jobs/none", 404),
        ("/v1/jobs/none/cancel", 405),
    ],
)
def test_head_answers_like_get_without_the_body(offcut, path, status):
    head, get = offcut.http.head(path), offcut.http.get(path)  # on one kept connection
    assert (head.status_code, head.content) == (status, b"")
    for name in ("Content-Type", "Content-Length"):
        assert head.headers[name] == get.headers[name]


def test_head_is_counted_under_its_route(offcut):
    assert offcut.http.head("/metrics").status_code == 200
    assert 'method="HEAD",route="/metrics",status="200"' in offcut.http.get("/metrics").text
