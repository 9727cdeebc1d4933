"""Folders that appear whole or not at all, and the caches that are made of them."""
