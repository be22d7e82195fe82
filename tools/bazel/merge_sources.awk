# Prints the C++ sources that it is given as one translation unit. Compilers still report each line
# under its own file and number.
#
# An anonymous namespace that runs to the end of its file, as a rule's or a test's does, is put in a
# namespace of its own. Other private names must differ among the files that are merged.
function flush(  i) {
  if (!count) return
  if (opens == 1 && is_last) {
    lines[opened] = "namespace { namespace file" (++files) " {"
    lines[closed] = "} }"
  }
  print "#line 1 \"" name "\""
  for (i = 1; i <= count; ++i) print lines[i]
}
# GCC takes a file that #line names for a header, which others could include too.
BEGIN { print "#ifndef __clang__\n#pragma GCC diagnostic ignored \"-Wsubobject-linkage\"\n#endif" }
FNR == 1 {
  flush()
  name = FILENAME
  count = opens = is_last = 0
}
{ lines[++count] = $0 }
/^namespace \{$/ { opened = count; ++opens }
/^}  \/\/ namespace$/ { closed = count; is_last = 1; next }
!/^(}  \/\/ namespace.*)?$/ { is_last = 0 }
END { flush() }
