Creator "Wayfront's tests"
# A comment
graph [
  node [ id 0 label "&#197;re" graphics [ x 0 y 0 ] ]
  node [ id 1 label "B &amp; B" graphics [ x 10 y 0 ] ]
  node [ id 2 label "c" graphics [ x 5 y 8 ] ]
  edge [ source 0 target 1 value 2.5 ]
  edge [ source 1 target 2 value 1 directed 1 ]
  edge [ source 2 target 0 value 4 ]
]
