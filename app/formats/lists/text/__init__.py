"""What a header or a cell says, in every language and notation."""
