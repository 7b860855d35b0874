appenders:
  warehouse: { type: warehouse, url: '${WAREHOUSE_URL}', apiKey: '${WAREHOUSE_KEY}', table: orders }
  sheet: { type: file, file: orders.csv, layout: { type: csv, columns: [total] } }
root: { level: info, appenders: [warehouse, sheet] }
