"""A precompiled header of the system's libraries, for the sanitizer builds, which use Clang.

Parsing those headers is most of the cost of a source file.
"""

_HEADERS = [
    "algorithm",
    "any",
    "array",
    "atomic",
    "bit",
    "chrono",
    "cmath",
    "deque",
    "filesystem",
    "functional",
    "map",
    "memory",
    "numeric",
    "optional",
    "set",
    "span",
    "string",
    "unordered_map",
    "vector",
    "absl/container/flat_hash_map.h",
    "absl/container/inlined_vector.h",
    "absl/status/statusor.h",
    "absl/strings/str_cat.h",
    "absl/strings/str_format.h",
    "absl/strings/str_join.h",
    "absl/strings/str_replace.h",
    "absl/strings/str_split.h",
    "glog/logging.h",
    "gmock/gmock.h",
    "google/protobuf/extension_set.h",
    "google/protobuf/map_entry.h",
    "google/protobuf/map_field_inl.h",
    "google/protobuf/message.h",
    "google/protobuf/text_format.h",
]

def _precompiled_header_impl(ctx):
    toolchain = ctx.attr._cc_toolchain[cc_common.CcToolchainInfo]
    features = cc_common.configure_features(
        ctx = ctx,
        cc_toolchain = toolchain,
        requested_features = ctx.features,
    )
    libraries = cc_common.merge_cc_infos(cc_infos = [dep[CcInfo] for dep in ctx.attr.deps])
    defines = libraries.compilation_context.defines
    flags = cc_common.get_memory_inefficient_command_line(
        feature_configuration = features,
        action_name = "c++-compile",
        variables = cc_common.create_compile_variables(
            cc_toolchain = toolchain,
            feature_configuration = features,
            preprocessor_defines = defines,
            user_compile_flags = ctx.fragments.cpp.copts + ctx.fragments.cpp.cxxopts + ctx.attr.copts,
        ),
    )
    output = ctx.actions.declare_file(ctx.label.name + ".pch")

    # From a pipe, since Clang would remember the path of a file, which ends with its sandbox.
    ctx.actions.run_shell(
        command = "printf '#include <%s>\\n' {} | \"$@\"".format(" ".join(_HEADERS)),
        arguments = [toolchain.compiler_executable] + flags + [
            "-fpch-instantiate-templates",
            "-xc++-header",
            "-",
            "-o",
            output.path,
        ],
        outputs = [output],
        mnemonic = "Precompile",
        use_default_shell_env = True,
    )
    context = cc_common.create_compilation_context(headers = depset([output]), defines = defines)
    return [CcInfo(compilation_context = context)]

precompiled_header = rule(
    implementation = _precompiled_header_impl,
    attrs = {
        "copts": attr.string_list(),
        "deps": attr.label_list(providers = [CcInfo]),
        "_cc_toolchain": attr.label(default = "@bazel_tools//tools/cpp:current_cc_toolchain"),
    },
    fragments = ["cpp"],
)
