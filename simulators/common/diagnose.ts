import {
  isGatewayPage,
  isMissingRoute,
  type Diagnosis,
  type Exchange,
} from '../../src/core/index.js';

/** Why a ping never got to the wallet's own code, where that is plain. */
export function diagnoseAbsence(exchange: Exchange): Diagnosis | undefined {
  const { response, failure } = exchange;
  if (!response) return { state: 'unreachable', message: failure?.message ?? '' };
  if (isGatewayPage(response)) {
    return { state: 'unreachable', message: `a gateway answered HTTP ${response.status}` };
  }
  return isMissingRoute(response) ? missingRoute(exchange) : undefined;
}

export function missingRoute({ request, response }: Exchange): Diagnosis {
  return {
    state: 'misconfigured',
    message: `${request.method} ${request.url} gave HTTP ${response?.status ?? 0}. Is \`walletUrl\` right, and does the wallet serve that route?`,
  };
}
