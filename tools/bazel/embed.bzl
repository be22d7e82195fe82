"""Compiles text files into the program, so that it needs no files beside it."""

load(":defs.bzl", "slotmend_library")

_GENERATE = """
{{
  echo '#include <map>'
  echo '#include <string>'
  echo 'namespace slotmend {{'
  echo 'const std::map<std::string, std::string>& {function}() {{'
  echo 'static const auto& files = *new std::map<std::string, std::string>{{'
  for file in $(SRCS); do
    printf '{{"%s", R"embedded(' "$$(basename "$$file")"
    cat "$$file"
    echo ')embedded"}},'
  done
  echo '}}; return files; }} }}'
}} >$@
"""

def embed_text(name, srcs, function, **kwargs):
    """A library that defines `const std::map<std::string, std::string>& slotmend::function()`.

    Args:
      name: The library's name.
      srcs: The files. The map goes from each one's base name to its text.
      function: The function's name. Its user declares it.
      **kwargs: For slotmend_library.
    """
    native.genrule(
        name = name + "_source",
        srcs = srcs,
        outs = [name + ".cc"],
        cmd = _GENERATE.format(function = function),
        testonly = kwargs.get("testonly", False),
    )
    slotmend_library(name = name, srcs = [name + ".cc"], **kwargs)
