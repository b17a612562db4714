format: 1
map:
  - nrpn:300@1 volume bass
  - nrpn:5/fine volume drums
  - in:bend@3/inverted volume acc1
