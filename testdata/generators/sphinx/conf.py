project = "The Bakehouse"
templates_path = ["_templates"]
