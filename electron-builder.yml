appId: local.kingpost
artifactName: ${name}-${version}-${os}-${arch}.${ext}
copyright: Kingpost
icon: build/icon.svg
directories:
  output: release
publish: null

# Every package is bundled into dist, so there is nothing to install or rebuild.
npmRebuild: false
files:
  - dist/**
  - '!dist/{cli.js,index.js,index.d.ts}'

# Worker threads load their ES modules, WebAssembly and fonts from plain files, as they do under Node, and not through
# Electron's archive. electron/unpacked.ts points them here.
asarUnpack:
  - dist/**
  - '!dist/{electron,renderer}/**'

extraResources:
  - { from: dist/third-party-licences.txt, to: licences/solver.txt }
  - { from: dist/renderer/third-party-licences.txt, to: licences/window.txt }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # There are no cookies, and macOS would ask for the keychain.
  enableCookieEncryption: false
  # Changing a fuse breaks the signature that Apple silicon needs to run even an unsigned application.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: kingpost
    name: Kingpost project
    description: Kingpost project
    mimeType: application/x-kingpost
    role: Editor

linux:
  target: [AppImage, deb]
  category: Science;Engineering
  synopsis: Truss and frame design
  maintainer: Kingpost
  # `kingpost` is the command line's name.
  executableName: kingpost-desktop
  syncDesktopName: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  category: public.app-category.productivity
