extends: default
table:
  value: [Cases]
  date_column: Start
  by: [District]
  period: week
  dates: start
  rows: periods
  values: new
data:
  date_order: day_first
