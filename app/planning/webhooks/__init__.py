"""Webhook endpoints, and the calls to them."""
