export const PACKET_OPERATIONS = {};
