import type { Dockerfile } from "./types.ts";

/** Only Podman and Buildah look for this name, so what they accept and Docker does not is no fault in such a file. */
export const isForBuildah = ({ file }: Dockerfile) => /containerfile[^/]*$/i.test(file.path);

const TRANSPORT = /^(?:docker:\/\/|(?:containers-storage|docker-daemon|(?:docker|oci)-archive):|(?:oci|dir):.*[/:])/;

/** Whether FROM says where the image is kept, as in `oci-archive:./base.tar`, which only Buildah understands. */
export const namesTransport = (reference: string) => TRANSPORT.test(reference);
