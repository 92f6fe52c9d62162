(?x)
[a-z]+ # a name
