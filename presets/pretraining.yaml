# The real data that the built-in networks learn from, for "flusion train": CDC's signals of influenza and COVID-19.
extends: default

signals:
  nhsn:
    ignore: [{to: 2022-01-31}]   # Reporting influenza was not yet required.
  nssp:
    ignore: [{from: 1900-01-01}]
  covid:
    files: ["**/nhsn_*.csv"]
    column: totalconfc19newadm
