kramdown:
  syntax_highlighter_opts:
    block:
      line_numbers: true
