// In a tarball, each dependency on a package of ours is also a peer dependency. pnpm then takes the copy that the
// application has added, and does not ask the registry for it. The workspace's manifests do not say so, because
// Changesets would then make every release a major one.
function beforePacking(manifest) {
  const ours = Object.entries(manifest.dependencies ?? {}).filter(([name]) =>
    name.startsWith('@logback-ts/'),
  );
  if (ours.length === 0) return manifest;
  return { ...manifest, peerDependencies: { ...Object.fromEntries(ours), ...manifest.peerDependencies } };
}

module.exports = { hooks: { beforePacking } };
