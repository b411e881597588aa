import { loadClusterFormats } from "@ursid/cosmos-connector";
import { registerCluster } from "@ursid/engine";

// gRPC and Arrow load only for a session with a remote.
registerCluster(async (session) => {
  const [{ ConnectBackend }, formats] = await Promise.all([import("@ursid/spark-connect"), loadClusterFormats()]);
  return new ConnectBackend(session, formats);
});
