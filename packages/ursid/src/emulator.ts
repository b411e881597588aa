export * from "@ursid/cosmos-emulator";
