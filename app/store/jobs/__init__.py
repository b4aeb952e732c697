"""Jobs, their Problems and plans, and the workers that run them."""
