"""What `init` does: recognise the files in a folder, and write their configuration."""
