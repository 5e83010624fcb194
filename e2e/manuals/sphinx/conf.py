project = "Wallets"
html_static_path = ["_static"]
html_js_files = [("fixity/embed.js", {"defer": "defer", "data-fixity-language": "ada"})]
