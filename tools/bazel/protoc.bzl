"""Runs the installed protoc: Bazel's own proto rules would download and build another."""

_ProtoFilesInfo = provider(
    "A schema together with all that it imports.",
    fields = {"files": "the .proto files", "roots": "the folders that imports are relative to"},
)

def _protoc_impl(ctx):
    root = ctx.label.workspace_root or "."
    imports = [dep[_ProtoFilesInfo] for dep in ctx.attr.deps]
    files = depset([ctx.file.src], transitive = [info.files for info in imports])
    roots = depset([root], transitive = [info.roots for info in imports])

    args = ctx.actions.args()
    args.add_all(roots, format_each = "--proto_path=%s")
    args.add("--cpp_out={}/{}".format(ctx.bin_dir.path, root))
    args.add(ctx.file.src)
    ctx.actions.run(
        executable = ctx.file._protoc,
        arguments = [args],
        inputs = files,
        outputs = ctx.outputs.outs,
        mnemonic = "Protoc",
    )
    return [_ProtoFilesInfo(files = files, roots = roots)]

protoc = rule(
    implementation = _protoc_impl,
    attrs = {
        "deps": attr.label_list(providers = [_ProtoFilesInfo]),
        "outs": attr.output_list(),
        "src": attr.label(allow_single_file = [".proto"], mandatory = True),
        "_protoc": attr.label(default = "@system//:protoc", allow_single_file = True),
    },
)
