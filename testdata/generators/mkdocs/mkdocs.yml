site_name: The Bakehouse
theme:
  name: material
  font: false
markdown_extensions:
  - toc:
      permalink: true
plugins: []
