"""The filter alone, on text: nothing is looked up or called."""

from ipaddress import IPv4Address

import pytest

from app.planning.webhooks.addresses import is_forbidden


def forms(ipv4):
    """Itself, and as IPv6 carries it: mapped, translated, compatible, NAT64, 6to4 and Teredo."""
    number = int(IPv4Address(ipv4))
    high, low = divmod(number, 2**16)
    prefixes = ("", "::ffff:", "::ffff:0:", "::", "64:ff9b::", "64:ff9b:1::")
    tunnels = [f"2002:{high:x}:{low:x}::1", f"2001:0:1:1::{high ^ 0xFFFF:x}:{low ^ 0xFFFF:x}"]
    return [prefix + ipv4 for prefix in prefixes] + tunnels


@pytest.mark.parametrize(
    "ipv4", ["169.254.169.254", "100.100.100.200", "168.63.129.16", "192.0.0.192"]
)
def test_a_metadata_address_is_barred_in_every_form(ipv4):
    assert [form for form in forms(ipv4) if not is_forbidden(form)] == []


@pytest.mark.parametrize(
    "host",
    [
        "fd00:ec2::254",
        "FD00:0EC2:0:0:0:0:0:23",
        "fd00:ec2::254%eth0",
        "fd20:ce::254",
        "fd00:c1::a9fe:a9fe",
        "fd00:42::42",
        "fd00:a9fe:a9fe::1",
    ],
)
def test_an_ipv6_metadata_address_is_barred(host):
    assert is_forbidden(host)


def test_a_factorys_own_addresses_pass():
    hosts = [*forms("10.0.0.7"), *forms("100.100.100.201"), "127.0.0.1", "::1", "fd12:3456::1"]
    assert [host for host in hosts if is_forbidden(host)] == []
