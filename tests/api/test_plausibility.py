from app.api.scopes import scope_for


def test_typed_sizes_are_doubted_in_a_sentence(offcut):
    plate = {"length": 2.8, "width": 2.07}
    body = {"kind": "plates", "unit": "mm", "items": [plate]}
    cause = "The plate is only 2.8 × 2.07 mm. Are the sizes in metres?"
    assert offcut.http.post("/v1/plausibility", json=body).json() == {
        "doubts": [{"item": None, "cause": cause, "unit": "m"}]
    }
    assert offcut.http.post("/v1/plausibility", json=body | {"unit": "m"}).json() == {"doubts": []}
    assert scope_for("POST", "/v1/plausibility") == "read"
