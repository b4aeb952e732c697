"""Tables and queries. Every query takes a connection; its caller decides when to commit."""
