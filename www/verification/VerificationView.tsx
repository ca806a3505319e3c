export const VerificationView = () => <h1 class="page">Verification</h1>;
