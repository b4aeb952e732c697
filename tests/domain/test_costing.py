from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from app.domain.cutting.plan import Pattern, PlacedPart
from app.domain.planning.costing import Price, Sawn, costs_of

AREA = Fraction(1000 * 500)


def sawn(stock_id, lengths, sheets=1, kept=0):
    """Each part has the id of its order."""
    parts = [
        PlacedPart(part_id=order, x=0, y=0, length=length, width=1, rotated=False)
        for order, length in lengths.items()
    ]
    pattern = Pattern.model_construct(stock_id=stock_id, parts=parts)
    return Sawn(pattern, sheets, Fraction(kept))


ORDERS = {name: name for name in "abcde"}


def test_three_equal_orders_share_ten_to_the_cent():
    prices = {"plate": Price.of(AREA, 10 / 500_000, 10)}
    costs = costs_of([sawn("plate", dict.fromkeys("abc", 300))], prices, ORDERS)
    assert costs.by_order == {"a": 3.34, "b": 3.33, "c": 3.33, "d": 0, "e": 0}
    assert costs.total == 10


def test_what_remains_of_a_free_plate_earns_nothing():
    prices = {"own": Price.of(AREA, 10 / 500_000, 0)}
    assert costs_of([sawn("own", {"a": 600}, kept=200_000)], prices, ORDERS).total == 0


def test_a_sheet_without_a_price_leaves_only_its_own_orders_without_a_cost():
    prices = {"plate": Price.of(AREA, 10 / 500_000, 10)}
    costs = costs_of([sawn("plate", {"a": 1, "b": 3}), sawn("other", {"b": 1})], prices, ORDERS)
    assert (costs.total, costs.by_order["a"], costs.by_order["b"]) == (None, 2.5, None)


@given(
    st.lists(
        st.tuples(
            st.dictionaries(st.sampled_from("abcde"), st.integers(1, 999), min_size=1),
            st.integers(0, 7),
            st.integers(0, 400_000),
            st.none() | st.integers(6150, 9999),
        ),
        max_size=8,
    )
)
def test_shares_add_up_and_each_is_within_a_cent_of_the_truth(sheets):
    rate, runs, prices = Fraction(123, 10**6), [], {}
    truth = dict.fromkeys(ORDERS, Fraction())
    for key, (lengths, count, kept, cents) in enumerate(sheets):
        runs.append(sawn(str(key), lengths, count, count * kept))
        prices[str(key)] = Price.of(AREA, float(rate), cents and cents / 100)
        net = count * ((Fraction(cents, 100) if cents else rate * AREA) - kept * rate)
        for order, length in lengths.items():
            truth[order] += net * length / sum(lengths.values())
    costs = costs_of(runs, prices, ORDERS)
    assert sum(round(100 * share) for share in costs.by_order.values()) == round(100 * costs.total)
    assert abs(costs.total - sum(truth.values())) < 0.005001
    assert all(abs(costs.by_order[order] - truth[order]) < 0.01 for order in ORDERS)
    items = costs.items
    assert round(items.plates + items.stored_leftovers - items.new_leftovers, 2) == costs.total
