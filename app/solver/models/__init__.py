"""The papers' own methods, one module each, and the back ends of their integer models."""
