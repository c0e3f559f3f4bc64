{
  "target_defaults": {
    "include_dirs": ["native"],
    "cflags_cc!": ["-fno-exceptions"],
    # Without the promise that no one reads floating-point traps or errno, GCC will not vectorise a comparison or a root.
    "cflags_cc": ["-std=c++17", "-O3", "-fexceptions", "-fno-trapping-math", "-fno-math-errno", "-ffp-contract=fast", "-fvisibility=hidden"],
    "defines!": ["_HAS_EXCEPTIONS=0"],
    "xcode_settings": {
      "CLANG_CXX_LANGUAGE_STANDARD": "c++17",
      "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
      "GCC_OPTIMIZATION_LEVEL": "3",
      "GCC_SYMBOLS_PRIVATE_EXTERN": "YES"
    },
    "msvs_settings": { "VCCLCompilerTool": { "ExceptionHandling": 1 } }
  },
  "targets": [
    {
      "target_name": "efcd",
      "win_delay_load_hook": "true",
      "include_dirs": ["<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=8",
        "NAPI_CPP_EXCEPTIONS",
        "NODE_ADDON_API_DISABLE_DEPRECATED",
        "NODE_API_NO_EXTERNAL_BUFFERS_ALLOWED",
        # A worker thread may be terminated while its job is still on the pool.
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS"
      ],
      "sources": [
        "native/binding/addon.cc",
        "native/binding/matching-binding.cc",
        "native/binding/minutiae-binding.cc",
        "native/binding/wsq-binding.cc",
        "native/codec/analysis.cc",
        "native/codec/bin-widths.cc",
        "native/codec/decoder.cc",
        "native/codec/encoder.cc",
        "native/codec/file-reader.cc",
        "native/codec/file-writer.cc",
        "native/codec/huffman-decoder.cc",
        "native/codec/huffman-encoder.cc",
        "native/codec/rate-control.cc",
        "native/codec/subbands.cc",
        "native/codec/symbols.cc",
        "native/codec/synthesis.cc",
        "native/matching/candidates.cc",
        "native/matching/enhance.cc",
        "native/matching/matcher.cc",
        "native/matching/pairing.cc",
        "native/matching/surroundings.cc",
        "native/matching/template.cc",
        "native/matching/warp.cc",
        "native/minutiae/binarise.cc",
        "native/minutiae/contour.cc",
        "native/minutiae/detect.cc",
        "native/minutiae/extract.cc",
        "native/minutiae/geometry.cc",
        "native/minutiae/loops.cc",
        "native/minutiae/maps/consensus.cc",
        "native/minutiae/maps/flow.cc",
        "native/minutiae/maps/gaps.cc",
        "native/minutiae/maps/maps.cc",
        "native/minutiae/maps/quality.cc",
        "native/minutiae/maps/survey.cc",
        "native/minutiae/pruning/pairs.cc",
        "native/minutiae/pruning/pores.cc",
        "native/minutiae/pruning/prune.cc",
        "native/minutiae/pruning/shape.cc",
        "native/simd/dispatch.cc",
        "native/simd/portable.cc"
      ],
      "conditions": [["target_arch=='x64'", { "defines": ["EFCD_AVX2"], "dependencies": ["efcd_avx2"] }]]
    }
  ],
  "conditions": [
    [
      "target_arch=='x64'",
      {
        "targets": [
          {
            # A target of its own, so that no other file is compiled with instructions a processor may lack.
            "target_name": "efcd_avx2",
            "type": "static_library",
            "win_delay_load_hook": "false",
            "sources": ["native/simd/avx2.cc"],
            "cflags_cc": ["-mavx2", "-mfma", "-fPIC"],
            "xcode_settings": { "OTHER_CPLUSPLUSFLAGS": ["-mavx2", "-mfma"] },
            "msvs_settings": {
              "VCCLCompilerTool": { "AdditionalOptions": ["/arch:AVX2"], "WholeProgramOptimization": "false" }
            }
          }
        ]
      }
    ]
  ]
}
