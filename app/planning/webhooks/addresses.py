"""The addresses that no webhook may call. Judged as text: nothing here looks up a name."""

from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

# Where clouds hand out a machine's credentials, beside the link-local 169.254.169.254.
_METADATA = [
    ip_network(block)
    for block in (
        "100.100.100.200/32",  # Alibaba
        "168.63.129.16/32",  # Azure
        "192.0.0.192/32",  # Oracle
        "fd00:ec2::/32",  # AWS
        "fd20:ce::254/128",  # Google
        "fd00:c1::a9fe:a9fe/128",  # Oracle
        "fd00:42::42/128",  # Scaleway
        "fd00:a9fe:a9fe::1/128",  # Akamai
    )
]
# IPv6 addresses whose last 32 bits are an IPv4 address: mapped, translated, and NAT64's two.
_CARRIERS = [
    ip_network(block)
    for block in ("::ffff:0:0/96", "::ffff:0:0:0/96", "64:ff9b::/96", "64:ff9b:1::/48")
]
_COMPATIBLE = ip_network("::/96")


def is_forbidden(host: str) -> bool:
    """Private and loopback addresses are fine: that is where a factory's systems live.

    A name passes, and so does an odd spelling of a number. Judge what they resolve to.
    """
    try:
        address = ip_address(host)
    except ValueError:
        return False
    inner = _ipv4_within(address) if isinstance(address, IPv6Address) else None
    return _is_barred(address) or (inner is not None and _is_barred(inner))


def _is_barred(address: IPv4Address | IPv6Address) -> bool:
    special = address.is_link_local or address.is_multicast or address.is_unspecified
    return special or any(address in block for block in _METADATA)


def _ipv4_within(address: IPv6Address) -> IPv4Address | None:
    if any(address in block for block in (*_CARRIERS, _COMPATIBLE)):
        return IPv4Address(address.packed[-4:])
    return address.teredo[1] if address.teredo else address.sixtofour
