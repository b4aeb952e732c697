"""A job from its request to its stored outcome."""
