"""The planner's page: plain files, served as they are. It knows only the public API."""
