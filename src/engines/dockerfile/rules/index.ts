import type { DockerfileRule } from "../rule.ts";
import { emptyContinuation } from "./syntax/empty-continuation.ts";
import { fileTooLarge } from "./syntax/file-too-large.ts";
import { ineffectiveDirective } from "./syntax/ineffective-directive.ts";
import { instructionBeforeFrom } from "./syntax/instruction-before-from.ts";
import { invalidFlag } from "./syntax/invalid-flag.ts";
import { invalidMount } from "./syntax/invalid-mount.ts";
import { invalidOnbuild } from "./syntax/invalid-onbuild.ts";
import { malformedExecForm } from "./syntax/malformed-exec-form.ts";
import { swallowedInstruction } from "./syntax/swallowed-instruction.ts";
import { syntaxError } from "./syntax/syntax-error.ts";
import { trailingComment } from "./syntax/trailing-comment.ts";
import { unknownFlag } from "./syntax/unknown-flag.ts";
import { unsupportedEncoding } from "./syntax/unsupported-encoding.ts";
import { constantPlatform } from "./stages/constant-platform.ts";
import { duplicateStageName } from "./stages/duplicate-stage-name.ts";
import { invalidImage } from "./stages/invalid-image.ts";
import { latestTag } from "./stages/latest-tag.ts";
import { redundantPlatform } from "./stages/redundant-platform.ts";
import { repeatedInstruction } from "./stages/repeated-instruction.ts";
import { reservedStageName } from "./stages/reserved-stage-name.ts";
import { undefinedFromArg } from "./stages/undefined-from-arg.ts";
import { untrustedRegistry } from "./stages/untrusted-registry.ts";
import { wrongStageReference } from "./stages/wrong-stage-reference.ts";
import { argOutOfScope } from "./variables/arg-out-of-scope.ts";
import { invalidExpansion } from "./variables/invalid-expansion.ts";
import { legacyKeyValue } from "./variables/legacy-key-value.ts";
import { undefinedVariable } from "./variables/undefined-variable.ts";
import { aptInScript } from "./packages/apt-in-script.ts";
import { aptListsLeft } from "./packages/apt-lists-left.ts";
import { aptRecommends } from "./packages/apt-recommends.ts";
import { aptWithoutYes } from "./packages/apt-without-yes.ts";
import { distributionUpgrade } from "./packages/distribution-upgrade.ts";
import { installWithoutYes } from "./packages/install-without-yes.ts";
import { packageCacheLeft } from "./packages/package-cache-left.ts";
import { staleAptLists } from "./packages/stale-apt-lists.ts";
import { unpinnedPackage } from "./packages/unpinned-package.ts";
import { unquotedVersionBound } from "./packages/unquoted-version-bound.ts";
import { addInsteadOfCopy } from "./files/add-instead-of-copy.ts";
import { copyBeforeInstall } from "./files/copy-before-install.ts";
import { copyIgnoredFile } from "./files/copy-ignored-file.ts";
import { copyTargetNotFolder } from "./files/copy-target-not-folder.ts";
import { copyThenExtract } from "./files/copy-then-extract.ts";
import { invalidCopy } from "./files/invalid-copy.ts";
import { missingDockerignore } from "./files/missing-dockerignore.ts";
import { relativeCopyTarget } from "./files/relative-copy-target.ts";
import { relativeWorkdir } from "./files/relative-workdir.ts";
import { wholeFilesystemCopy } from "./files/whole-filesystem-copy.ts";
import { bashism } from "./shell/bashism.ts";
import { cdInRun } from "./shell/cd-in-run.ts";
import { consecutiveRuns } from "./shell/consecutive-runs.ts";
import { curlAndWget } from "./shell/curl-and-wget.ts";
import { heredocWithoutErrexit } from "./shell/heredoc-without-errexit.ts";
import { interactiveCommand } from "./shell/interactive-command.ts";
import { largeUidLog } from "./shell/large-uid-log.ts";
import { maskedFailure } from "./shell/masked-failure.ts";
import { mkdirThenCd } from "./shell/mkdir-then-cd.ts";
import { pipeWithoutPipefail } from "./shell/pipe-without-pipefail.ts";
import { relinkedShell } from "./shell/relinked-shell.ts";
import { shellSyntax } from "./shell/shell-syntax.ts";
import { unquotedExpansion } from "./shell/unquoted-expansion.ts";
import { wgetProgress } from "./shell/wget-progress.ts";
import { downloadToShell } from "./security/download-to-shell.ts";
import { literalSecret } from "./security/literal-secret.ts";
import { missingUser } from "./security/missing-user.ts";
import { namedUser } from "./security/named-user.ts";
import { rootUser } from "./security/root-user.ts";
import { secretInVariable } from "./security/secret-in-variable.ts";
import { sudoInRun } from "./security/sudo-in-run.ts";
import { tlsCheckOff } from "./security/tls-check-off.ts";
import { hostPortInExpose } from "./runtime/host-port-in-expose.ts";
import { invalidPort } from "./runtime/invalid-port.ts";
import { invalidStopSignal } from "./runtime/invalid-stop-signal.ts";
import { missingHealthcheck } from "./runtime/missing-healthcheck.ts";
import { shellFormCommand } from "./runtime/shell-form-command.ts";
import { unexposedPort } from "./runtime/unexposed-port.ts";
import { variableInExecForm } from "./runtime/variable-in-exec-form.ts";
import { deprecatedMaintainer } from "./labels/deprecated-maintainer.ts";
import { invalidLabelKey } from "./labels/invalid-label-key.ts";
import { invalidLabelValue } from "./labels/invalid-label-value.ts";
import { missingLabel } from "./labels/missing-label.ts";
import { unlistedLabel } from "./labels/unlisted-label.ts";
import { definitionDescription } from "./style/definition-description.ts";
import { inlineIgnore } from "./style/inline-ignore.ts";
import { keywordCase } from "./style/keyword-case.ts";
import { protocolCase } from "./style/protocol-case.ts";
import { stageNameCase } from "./style/stage-name-case.ts";

export const RULES: readonly DockerfileRule[] = [
  emptyContinuation,
  fileTooLarge,
  ineffectiveDirective,
  instructionBeforeFrom,
  invalidFlag,
  invalidMount,
  invalidOnbuild,
  malformedExecForm,
  swallowedInstruction,
  syntaxError,
  trailingComment,
  unknownFlag,
  unsupportedEncoding,
  constantPlatform,
  duplicateStageName,
  invalidImage,
  latestTag,
  redundantPlatform,
  repeatedInstruction,
  reservedStageName,
  undefinedFromArg,
  untrustedRegistry,
  wrongStageReference,
  argOutOfScope,
  invalidExpansion,
  legacyKeyValue,
  undefinedVariable,
  aptInScript,
  aptListsLeft,
  aptRecommends,
  aptWithoutYes,
  distributionUpgrade,
  installWithoutYes,
  packageCacheLeft,
  staleAptLists,
  unpinnedPackage,
  unquotedVersionBound,
  addInsteadOfCopy,
  copyBeforeInstall,
  copyIgnoredFile,
  copyTargetNotFolder,
  copyThenExtract,
  invalidCopy,
  missingDockerignore,
  relativeCopyTarget,
  relativeWorkdir,
  wholeFilesystemCopy,
  bashism,
  cdInRun,
  consecutiveRuns,
  curlAndWget,
  heredocWithoutErrexit,
  interactiveCommand,
  largeUidLog,
  maskedFailure,
  mkdirThenCd,
  pipeWithoutPipefail,
  relinkedShell,
  shellSyntax,
  unquotedExpansion,
  wgetProgress,
  downloadToShell,
  literalSecret,
  missingUser,
  namedUser,
  rootUser,
  secretInVariable,
  sudoInRun,
  tlsCheckOff,
  hostPortInExpose,
  invalidPort,
  invalidStopSignal,
  missingHealthcheck,
  shellFormCommand,
  unexposedPort,
  variableInExecForm,
  deprecatedMaintainer,
  invalidLabelKey,
  invalidLabelValue,
  missingLabel,
  unlistedLabel,
  definitionDescription,
  inlineIgnore,
  keywordCase,
  protocolCase,
  stageNameCase,
];
