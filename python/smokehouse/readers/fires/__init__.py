"""Where and when fires burned, and how severely."""
