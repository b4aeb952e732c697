"""What a browser is served: the planner's page and the API's manual."""
