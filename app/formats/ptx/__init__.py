"""PTX, the panel saws' exchange format: what writing a plan and reading a list both need."""
