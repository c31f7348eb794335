"""What the workbooks share: styles, page layout, tables, comparisons and charts."""
